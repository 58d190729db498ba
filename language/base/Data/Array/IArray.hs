-- Immutable arrays of any representation.
module Data.Array.IArray
  ( Array, IArray, Ix(..), bounds, accum, accumArray, amap, array, assocs, elems, indices, ixmap,
    listArray, (!), (//)
  ) where

import Data.Array (Array)
import Data.Array.Base
import Data.Ix
