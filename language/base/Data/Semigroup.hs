-- Semigroups, and the wrappers that choose one.
module Data.Semigroup
  ( All(..), Any(..), Arg(..), ArgMax, ArgMin, Dual(..), Endo(..), First(..), Last(..), Max(..),
    Min(..), Option(..), Product(..), Semigroup(..), Sum(..), WrappedMonoid(..), cycle1, diff,
    mtimesDefault, option, stimesIdempotent, stimesIdempotentMonoid, stimesMonoid
  ) where

import Base
import Base.Alternative
import Control.Monad.Fix
import Data.Bifunctor
import Data.Monoid hiding (First, Last, getFirst, getLast)

data Arg a b = Arg a b
newtype First a = First { getFirst :: a }
newtype Last a = Last { getLast :: a }
newtype Max a = Max { getMax :: a }
newtype Min a = Min { getMin :: a }
newtype Option a = Option { getOption :: Maybe a }
newtype WrappedMonoid m = WrapMonoid { unwrapMonoid :: m }

type ArgMax a b = Max (Arg a b)
type ArgMin a b = Min (Arg a b)

cycle1 :: Semigroup m => m -> m
diff :: Semigroup m => m -> Endo m
mtimesDefault, stimesIdempotentMonoid, stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
option :: b -> (a -> b) -> Option a -> b
stimesIdempotent :: Integral b => b -> a -> a

instance Bifunctor Arg
instance Eq a => Eq (Arg a b)
instance Foldable (Arg a)
instance Functor (Arg a)
instance Ord a => Ord (Arg a b)
instance (Read a, Read b) => Read (Arg a b)
instance (Show a, Show b) => Show (Arg a b)
instance Traversable (Arg a)

instance Applicative First
instance Bounded a => Bounded (First a)
instance Enum a => Enum (First a)
instance Eq a => Eq (First a)
instance Foldable First
instance Functor First
instance Monad First
instance MonadFix First
instance Ord a => Ord (First a)
instance Read a => Read (First a)
instance Semigroup (First a)
instance Show a => Show (First a)
instance Traversable First

instance Applicative Last
instance Bounded a => Bounded (Last a)
instance Enum a => Enum (Last a)
instance Eq a => Eq (Last a)
instance Foldable Last
instance Functor Last
instance Monad Last
instance MonadFix Last
instance Ord a => Ord (Last a)
instance Read a => Read (Last a)
instance Semigroup (Last a)
instance Show a => Show (Last a)
instance Traversable Last

instance Applicative Max
instance Bounded a => Bounded (Max a)
instance Enum a => Enum (Max a)
instance Eq a => Eq (Max a)
instance Foldable Max
instance Functor Max
instance Monad Max
instance MonadFix Max
instance (Ord a, Bounded a) => Monoid (Max a)
instance Num a => Num (Max a)
instance Ord a => Ord (Max a)
instance Read a => Read (Max a)
instance Ord a => Semigroup (Max a)
instance Show a => Show (Max a)
instance Traversable Max

instance Applicative Min
instance Bounded a => Bounded (Min a)
instance Enum a => Enum (Min a)
instance Eq a => Eq (Min a)
instance Foldable Min
instance Functor Min
instance Monad Min
instance MonadFix Min
instance (Ord a, Bounded a) => Monoid (Min a)
instance Num a => Num (Min a)
instance Ord a => Ord (Min a)
instance Read a => Read (Min a)
instance Ord a => Semigroup (Min a)
instance Show a => Show (Min a)
instance Traversable Min

instance Alternative Option
instance Applicative Option
instance Eq a => Eq (Option a)
instance Foldable Option
instance Functor Option
instance Monad Option
instance MonadFix Option
instance MonadPlus Option
instance Semigroup a => Monoid (Option a)
instance Ord a => Ord (Option a)
instance Read a => Read (Option a)
instance Semigroup a => Semigroup (Option a)
instance Show a => Show (Option a)
instance Traversable Option

instance Bounded m => Bounded (WrappedMonoid m)
instance Enum a => Enum (WrappedMonoid a)
instance Eq m => Eq (WrappedMonoid m)
instance Monoid m => Monoid (WrappedMonoid m)
instance Ord m => Ord (WrappedMonoid m)
instance Read m => Read (WrappedMonoid m)
instance Monoid m => Semigroup (WrappedMonoid m)
instance Show m => Show (WrappedMonoid m)
