-- Monoids, and the wrappers that choose one.
module Data.Monoid
  ( All(..), Alt(..), Any(..), Ap(..), Dual(..), Endo(..), First(..), Last(..), Monoid(..),
    Product(..), Sum(..), (<>)
  ) where

import Base
import Base.Alternative
import Control.Monad.Fix

newtype All = All { getAll :: Bool }
newtype Alt f a = Alt { getAlt :: f a }
newtype Any = Any { getAny :: Bool }
newtype Ap f a = Ap { getAp :: f a }
newtype Dual a = Dual { getDual :: a }
newtype Endo a = Endo { appEndo :: a -> a }
newtype First a = First { getFirst :: Maybe a }
newtype Last a = Last { getLast :: Maybe a }
newtype Product a = Product { getProduct :: a }
newtype Sum a = Sum { getSum :: a }

instance Bounded All
instance Eq All
instance Monoid All
instance Ord All
instance Read All
instance Semigroup All
instance Show All

instance Alternative f => Alternative (Alt f)
instance Applicative f => Applicative (Alt f)
instance Enum (f a) => Enum (Alt f a)
instance Eq (f a) => Eq (Alt f a)
instance Foldable f => Foldable (Alt f)
instance Functor f => Functor (Alt f)
instance Monad f => Monad (Alt f)
instance MonadFix f => MonadFix (Alt f)
instance MonadPlus f => MonadPlus (Alt f)
instance Alternative f => Monoid (Alt f a)
instance Num (f a) => Num (Alt f a)
instance Ord (f a) => Ord (Alt f a)
instance Read (f a) => Read (Alt f a)
instance Alternative f => Semigroup (Alt f a)
instance Show (f a) => Show (Alt f a)
instance Traversable f => Traversable (Alt f)

instance Bounded Any
instance Eq Any
instance Monoid Any
instance Ord Any
instance Read Any
instance Semigroup Any
instance Show Any

instance Alternative f => Alternative (Ap f)
instance Applicative f => Applicative (Ap f)
instance (Applicative f, Bounded a) => Bounded (Ap f a)
instance Enum (f a) => Enum (Ap f a)
instance Eq (f a) => Eq (Ap f a)
instance Foldable f => Foldable (Ap f)
instance Functor f => Functor (Ap f)
instance Monad f => Monad (Ap f)
instance MonadFail f => MonadFail (Ap f)
instance MonadFix f => MonadFix (Ap f)
instance MonadPlus f => MonadPlus (Ap f)
instance (Applicative f, Monoid a) => Monoid (Ap f a)
instance (Applicative f, Num a) => Num (Ap f a)
instance Ord (f a) => Ord (Ap f a)
instance Read (f a) => Read (Ap f a)
instance (Applicative f, Semigroup a) => Semigroup (Ap f a)
instance Show (f a) => Show (Ap f a)
instance Traversable f => Traversable (Ap f)

instance Applicative Dual
instance Bounded a => Bounded (Dual a)
instance Eq a => Eq (Dual a)
instance Foldable Dual
instance Functor Dual
instance Monad Dual
instance MonadFix Dual
instance Monoid a => Monoid (Dual a)
instance Ord a => Ord (Dual a)
instance Read a => Read (Dual a)
instance Semigroup a => Semigroup (Dual a)
instance Show a => Show (Dual a)
instance Traversable Dual

instance Monoid (Endo a)
instance Semigroup (Endo a)

instance Applicative First
instance Eq a => Eq (First a)
instance Foldable First
instance Functor First
instance Monad First
instance MonadFix First
instance Monoid (First a)
instance Ord a => Ord (First a)
instance Read a => Read (First a)
instance Semigroup (First a)
instance Show a => Show (First a)
instance Traversable First

instance Applicative Last
instance Eq a => Eq (Last a)
instance Foldable Last
instance Functor Last
instance Monad Last
instance MonadFix Last
instance Monoid (Last a)
instance Ord a => Ord (Last a)
instance Read a => Read (Last a)
instance Semigroup (Last a)
instance Show a => Show (Last a)
instance Traversable Last

instance Applicative Product
instance Bounded a => Bounded (Product a)
instance Eq a => Eq (Product a)
instance Foldable Product
instance Functor Product
instance Monad Product
instance MonadFix Product
instance Num a => Monoid (Product a)
instance Num a => Num (Product a)
instance Ord a => Ord (Product a)
instance Read a => Read (Product a)
instance Num a => Semigroup (Product a)
instance Show a => Show (Product a)
instance Traversable Product

instance Applicative Sum
instance Bounded a => Bounded (Sum a)
instance Eq a => Eq (Sum a)
instance Foldable Sum
instance Functor Sum
instance Monad Sum
instance MonadFix Sum
instance Num a => Monoid (Sum a)
instance Num a => Num (Sum a)
instance Ord a => Ord (Sum a)
instance Read a => Read (Sum a)
instance Num a => Semigroup (Sum a)
instance Show a => Show (Sum a)
instance Traversable Sum
