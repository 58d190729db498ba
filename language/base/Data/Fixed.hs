-- Division with remainder for any real type.
module Data.Fixed (div', divMod', mod') where

import Base

div' :: (Real a, Integral b) => a -> a -> b
divMod' :: (Real a, Integral b) => a -> a -> (b, a)
mod' :: Real a => a -> a -> a

-- Left out: Centi Deci E0 E1 E12 E2 E3 E6 E9 Fixed HasResolution Micro Milli MkFixed Nano Pico Uni
-- Left out: resolution showFixed
