-- Control.Exception without lists of handlers, and with the compiler's own exceptions.
module Control.Exception.Base
  ( AllocationLimitExceeded(..), ArithException(..), ArrayException(..), AssertionFailed(..),
    AsyncException(..), BlockedIndefinitelyOnMVar(..), BlockedIndefinitelyOnSTM(..),
    CompactionFailed(..), Deadlock(..), ErrorCall(..), Exception(..), FixIOException(..),
    IOException, MaskingState(..), NestedAtomically(..), NoMethodError(..), NonTermination(..),
    PatternMatchFail(..), RecConError(..), RecSelError(..), RecUpdError(..), SomeAsyncException,
    SomeException, TypeError(..), assert, asyncExceptionFromException, asyncExceptionToException,
    bracket, bracketOnError, bracket_, catch, catchJust, evaluate, finally, getMaskingState, handle,
    handleJust, ioError, mapException, mask_, nestedAtomically, nonTermination, onException, throw,
    throwIO, throwTo, try, tryJust, uninterruptibleMask_
  ) where

import Base
import Control.Exception

data FixIOException = FixIOException

nestedAtomically, nonTermination :: SomeException

instance Exception FixIOException
instance Show FixIOException

-- Left out: SomeAsyncException SomeException absentError mask noMethodBindingError
-- Left out: nonExhaustiveGuardsError patError recConError recSelError runtimeError typeError
-- Left out: uninterruptibleMask
