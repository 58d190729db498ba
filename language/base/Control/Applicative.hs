-- Applicative functors, and choice between them.
module Control.Applicative
  ( Alternative(..), Applicative(..), Const(..), WrappedArrow(..), WrappedMonad(..), ZipList(..),
    liftA, liftA3, optional, (<$), (<$>), (<**>)
  ) where

import Base
import Base.Alternative
import Control.Arrow
import Data.Functor.Const

infixl 4 <**>

newtype WrappedArrow a b c = WrapArrow { unwrapArrow :: a b c }
newtype WrappedMonad m a = WrapMonad { unwrapMonad :: m a }
newtype ZipList a = ZipList { getZipList :: [a] }

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
liftA :: Applicative f => (a -> b) -> f a -> f b
liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
optional :: Alternative f => f a -> f (Maybe a)

instance (ArrowZero a, ArrowPlus a) => Alternative (WrappedArrow a b)
instance Arrow a => Applicative (WrappedArrow a b)
instance Arrow a => Functor (WrappedArrow a b)

instance MonadPlus m => Alternative (WrappedMonad m)
instance Monad m => Applicative (WrappedMonad m)
instance Monad m => Functor (WrappedMonad m)
instance Monad m => Monad (WrappedMonad m)

instance Alternative ZipList
instance Applicative ZipList
instance Eq a => Eq (ZipList a)
instance Foldable ZipList
instance Functor ZipList
instance Ord a => Ord (ZipList a)
instance Read a => Read (ZipList a)
instance Show a => Show (ZipList a)
instance Traversable ZipList
