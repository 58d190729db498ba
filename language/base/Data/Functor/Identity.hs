-- The functor that adds nothing.
module Data.Functor.Identity (Identity(..)) where

import Base
import Control.Monad.Fix
import Data.Ix
import Data.String

newtype Identity a = Identity { runIdentity :: a }

instance Applicative Identity
instance Bounded a => Bounded (Identity a)
instance Enum a => Enum (Identity a)
instance Eq a => Eq (Identity a)
instance Floating a => Floating (Identity a)
instance Foldable Identity
instance Fractional a => Fractional (Identity a)
instance Functor Identity
instance Integral a => Integral (Identity a)
instance IsString a => IsString (Identity a)
instance Ix a => Ix (Identity a)
instance Monad Identity
instance MonadFix Identity
instance Monoid a => Monoid (Identity a)
instance Num a => Num (Identity a)
instance Ord a => Ord (Identity a)
instance Read a => Read (Identity a)
instance Real a => Real (Identity a)
instance RealFloat a => RealFloat (Identity a)
instance RealFrac a => RealFrac (Identity a)
instance Semigroup a => Semigroup (Identity a)
instance Show a => Show (Identity a)
instance Traversable Identity
