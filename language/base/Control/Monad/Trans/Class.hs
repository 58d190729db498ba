-- From the package `transformers`.
module Control.Monad.Trans.Class (MonadTrans(..)) where

import Base

class MonadTrans t where
  lift :: Monad m => m a -> t m a
