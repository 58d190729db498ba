-- Fractions.
module Data.Ratio (Ratio, Rational, approxRational, denominator, numerator, (%)) where

import Base

infixl 7 %

(%) :: Integral a => a -> a -> Ratio a
approxRational :: RealFrac a => a -> a -> Rational
denominator, numerator :: Ratio a -> a
