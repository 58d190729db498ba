-- Arrows.
module Control.Arrow
  ( Arrow(..), ArrowApply(..), ArrowChoice(..), ArrowLoop(..), ArrowMonad(..), ArrowPlus(..),
    ArrowZero(..), Kleisli(..), leftApp, returnA, (<<<), (<<^), (>>>), (>>^), (^<<), (^>>)
  ) where

import Base
import Base.Alternative
import Control.Category
import Control.Monad.Fix

infixr 5 <+>
infixr 3 &&&, ***
infixr 2 +++, |||
infixr 1 <<^, >>^, ^<<, ^>>

newtype ArrowMonad a b = ArrowMonad (a () b)
newtype Kleisli m a b = Kleisli { runKleisli :: a -> m b }

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d

class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)
returnA :: Arrow a => a b b

instance Arrow (->)
instance Monad m => Arrow (Kleisli m)

instance ArrowApply (->)
instance Monad m => ArrowApply (Kleisli m)

instance ArrowChoice (->)
instance Monad m => ArrowChoice (Kleisli m)

instance ArrowLoop (->)
instance MonadFix m => ArrowLoop (Kleisli m)

instance ArrowPlus a => Alternative (ArrowMonad a)
instance Arrow a => Applicative (ArrowMonad a)
instance Arrow a => Functor (ArrowMonad a)
instance ArrowApply a => Monad (ArrowMonad a)
instance (ArrowApply a, ArrowPlus a) => MonadPlus (ArrowMonad a)

instance MonadPlus m => ArrowPlus (Kleisli m)

instance MonadPlus m => ArrowZero (Kleisli m)

instance Alternative m => Alternative (Kleisli m a)
instance Applicative m => Applicative (Kleisli m a)
instance Monad m => Category (Kleisli m)
instance Functor m => Functor (Kleisli m a)
instance Monad m => Monad (Kleisli m a)
instance MonadPlus m => MonadPlus (Kleisli m a)
