-- Throwing and catching. Exception lacks its superclass Typeable, which every type has. GHC's
-- pattern synonym ErrorCall is a constructor here.
module Control.Exception
  ( AllocationLimitExceeded(..), ArithException(..), ArrayException(..), AssertionFailed(..),
    AsyncException(..), BlockedIndefinitelyOnMVar(..), BlockedIndefinitelyOnSTM(..),
    CompactionFailed(..), Deadlock(..), ErrorCall(..), Exception(..), Handler, IOException,
    MaskingState(..), NestedAtomically(..), NoMethodError(..), NonTermination(..),
    PatternMatchFail(..), RecConError(..), RecSelError(..), RecUpdError(..), SomeAsyncException,
    SomeException, TypeError(..), allowInterrupt, assert, asyncExceptionFromException,
    asyncExceptionToException, bracket, bracketOnError, bracket_, catch, catchJust, catches,
    evaluate, finally, getMaskingState, handle, handleJust, interruptible, ioError, mapException,
    mask_, onException, throw, throwIO, throwTo, try, tryJust, uninterruptibleMask_
  ) where

import Base
import Base.Thread

data AllocationLimitExceeded = AllocationLimitExceeded
data ArithException = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal
    | RatioZeroDenominator
data ArrayException = IndexOutOfBounds String | UndefinedElement String
newtype AssertionFailed = AssertionFailed String
data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar
data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM
newtype CompactionFailed = CompactionFailed String
data Deadlock = Deadlock
data ErrorCall = ErrorCallWithLocation String String | ErrorCall String
data Handler a
data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
data NestedAtomically = NestedAtomically
newtype NoMethodError = NoMethodError String
data NonTermination = NonTermination
newtype PatternMatchFail = PatternMatchFail String
newtype RecConError = RecConError String
newtype RecSelError = RecSelError String
newtype RecUpdError = RecUpdError String
data SomeAsyncException
data SomeException
newtype TypeError = TypeError String

class Show e => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String

allowInterrupt :: IO ()
assert :: Bool -> a -> a
asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionToException :: Exception e => e -> SomeException
bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket_ :: IO a -> IO b -> IO c -> IO c
catch :: Exception e => IO a -> (e -> IO a) -> IO a
catches :: IO a -> [Handler a] -> IO a
catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
evaluate :: a -> IO a
finally, onException :: IO a -> IO b -> IO a
getMaskingState :: IO MaskingState
handle :: Exception e => (e -> IO a) -> IO a -> IO a
handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
interruptible, mask_, uninterruptibleMask_ :: IO a -> IO a
mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
throw :: Exception e => e -> a
throwIO :: Exception e => e -> IO a
throwTo :: Exception e => ThreadId -> e -> IO ()
try :: Exception e => IO a -> IO (Either e a)
tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)

instance Show AllocationLimitExceeded

instance Eq ArithException
instance Ord ArithException
instance Show ArithException

instance Eq ArrayException
instance Ord ArrayException
instance Show ArrayException

instance Show AssertionFailed

instance Eq AsyncException
instance Ord AsyncException
instance Show AsyncException

instance Show BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnSTM

instance Show CompactionFailed

instance Show Deadlock

instance Eq ErrorCall
instance Ord ErrorCall
instance Show ErrorCall

instance Exception AllocationLimitExceeded
instance Exception ArithException
instance Exception ArrayException
instance Exception AssertionFailed
instance Exception AsyncException
instance Exception BlockedIndefinitelyOnMVar
instance Exception BlockedIndefinitelyOnSTM
instance Exception CompactionFailed
instance Exception Deadlock
instance Exception ErrorCall
instance Exception IOException
instance Exception NestedAtomically
instance Exception NoMethodError
instance Exception NonTermination
instance Exception PatternMatchFail
instance Exception RecConError
instance Exception RecSelError
instance Exception RecUpdError
instance Exception SomeAsyncException
instance Exception SomeException
instance Exception TypeError

instance Functor Handler

instance Eq MaskingState
instance Show MaskingState

instance Show NestedAtomically

instance Show NoMethodError

instance Show NonTermination

instance Show PatternMatchFail

instance Show RecConError

instance Show RecSelError

instance Show RecUpdError

instance Show SomeAsyncException

instance Show SomeException

instance Show TypeError

-- Left out: Handler SomeAsyncException SomeException mask uninterruptibleMask
