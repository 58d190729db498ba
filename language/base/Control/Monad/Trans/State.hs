-- The state monad, from the package `transformers`.
module Control.Monad.Trans.State
  ( State, StateT(..), evalState, evalStateT, execState, execStateT, get, gets, mapState,
    mapStateT, modify, modify', put, runState, state, withState, withStateT
  ) where

import Control.Monad.Trans.State.Lazy

-- Left out: liftCallCC liftCallCC' liftCatch liftListen liftPass
