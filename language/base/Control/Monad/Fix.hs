-- Monads with recursive values.
module Control.Monad.Fix (MonadFix(..), fix) where

import Base
import Data.Function

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix ((->) r)
instance MonadFix (Either e)
instance MonadFix IO
instance MonadFix Maybe
instance MonadFix NonEmpty
instance MonadFix []
