-- Internal: the classes of choice, which Control.Applicative and Control.Monad share.
module Base.Alternative (Alternative(..), MonadPlus(..)) where

import Base

infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a

instance Alternative IO
instance Alternative Maybe
instance Alternative ReadPrec
instance Alternative []

instance MonadPlus IO
instance MonadPlus Maybe
instance MonadPlus ReadPrec
instance MonadPlus []
