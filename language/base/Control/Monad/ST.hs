-- Local mutable state.
module Control.Monad.ST (RealWorld, ST, fixST, runST, stToIO) where

import Base
import Control.Monad.Fix

data RealWorld
data ST s a

fixST :: (a -> ST s a) -> ST s a
runST :: (forall s. ST s a) -> a
stToIO :: ST RealWorld a -> IO a

instance Applicative (ST s)
instance Functor (ST s)
instance Monad (ST s)
instance MonadFail (ST s)
instance MonadFix (ST s)
instance Monoid a => Monoid (ST s a)
instance Semigroup a => Semigroup (ST s a)
instance Show (ST s a)
