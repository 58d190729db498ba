-- The lazy state monad, from the package `transformers`.
module Control.Monad.Trans.State.Lazy
  ( State, StateT(..), evalState, evalStateT, execState, execStateT, get, gets, mapState,
    mapStateT, modify, modify', put, runState, state, withState, withStateT
  ) where

import Base
import Base.Alternative
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype StateT s m a = StateT { runStateT :: s -> m (a, s) }
type State s = StateT s Identity

evalState :: State s a -> s -> a
evalStateT :: Monad m => StateT s m a -> s -> m a
execState :: State s a -> s -> s
execStateT :: Monad m => StateT s m a -> s -> m s
get :: Monad m => StateT s m s
gets :: Monad m => (s -> a) -> StateT s m a
mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
modify, modify' :: Monad m => (s -> s) -> StateT s m ()
put :: Monad m => s -> StateT s m ()
runState :: State s a -> s -> (a, s)
state :: Monad m => (s -> (a, s)) -> StateT s m a
withState :: (s -> s) -> State s a -> State s a
withStateT :: (s -> s) -> StateT s m a -> StateT s m a

instance (Functor m, MonadPlus m) => Alternative (StateT s m)
instance (Functor m, Monad m) => Applicative (StateT s m)
instance Functor m => Functor (StateT s m)
instance Monad m => Monad (StateT s m)
instance MonadFail m => MonadFail (StateT s m)
instance MonadFix m => MonadFix (StateT s m)
instance MonadIO m => MonadIO (StateT s m)
instance MonadPlus m => MonadPlus (StateT s m)
instance MonadTrans (StateT s)

-- Left out: liftCallCC liftCallCC' liftCatch liftListen liftPass
