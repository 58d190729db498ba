-- Mutable arrays of any representation.
module Data.Array.MArray
  ( Ix(..), MArray(getBounds, newArray, newArray_), freeze, getAssocs, getElems, mapArray,
    mapIndices, newListArray, readArray, thaw, writeArray
  ) where

import Data.Array.Base
import Data.Ix
