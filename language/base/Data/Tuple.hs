-- Functions on pairs.
module Data.Tuple (curry, fst, snd, swap, uncurry) where

import Base

swap :: (a, b) -> (b, a)
