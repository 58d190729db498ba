-- Immutable arrays, from the package `array`.
module Data.Array
  ( Array, Ix(..), accum, accumArray, array, assocs, bounds, elems, indices, ixmap, listArray, (!),
    (//)
  ) where

import Base
import Data.Ix

data Array i e

(!) :: Ix i => Array i e -> i -> e
(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
array :: Ix i => (i, i) -> [(i, e)] -> Array i e
assocs :: Ix i => Array i e -> [(i, e)]
bounds :: Array i e -> (i, i)
elems :: Array i e -> [e]
indices :: Ix i => Array i e -> [i]
ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
listArray :: Ix i => (i, i) -> [e] -> Array i e

instance (Ix i, Eq e) => Eq (Array i e)
instance Foldable (Array i)
instance Functor (Array i)
instance (Ix i, Ord e) => Ord (Array i e)
instance (Ix a, Read a, Read b) => Read (Array a b)
instance (Ix a, Show a, Show b) => Show (Array a b)
instance Ix i => Traversable (Array i)
