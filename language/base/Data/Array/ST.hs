-- Mutable arrays in `ST`.
module Data.Array.ST
  ( STArray, STUArray, runSTArray, runSTUArray, module Data.Array.MArray
  ) where

import Base.Array
import Control.Monad.ST
import Data.Array (Array)
import Data.Array.Base (STUArray, UArray)
import Data.Array.MArray

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
