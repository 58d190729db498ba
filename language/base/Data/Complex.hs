-- Complex numbers.
module Data.Complex
  ( Complex(..), cis, conjugate, imagPart, magnitude, mkPolar, phase, polar, realPart
  ) where

import Base
import Control.Monad.Fix

infix 6 :+

data Complex a = a :+ a

cis :: Floating a => a -> Complex a
conjugate :: Num a => Complex a -> Complex a
imagPart, realPart :: Complex a -> a
magnitude, phase :: RealFloat a => Complex a -> a
mkPolar :: Floating a => a -> a -> Complex a
polar :: RealFloat a => Complex a -> (a, a)

instance Applicative Complex
instance Eq a => Eq (Complex a)
instance RealFloat a => Floating (Complex a)
instance Foldable Complex
instance RealFloat a => Fractional (Complex a)
instance Functor Complex
instance Monad Complex
instance MonadFix Complex
instance RealFloat a => Num (Complex a)
instance Read a => Read (Complex a)
instance Show a => Show (Complex a)
instance Traversable Complex
