-- The classes of immutable and of mutable arrays, which have several parameters.
module Data.Array.Base
  ( IArray(..), MArray(..), STUArray, UArray, accum, accumArray, amap, array, assocs, elems,
    indices, ixmap, listArray, (!), (//), freeze, getAssocs, getElems, mapArray, mapIndices,
    newListArray, readArray, thaw, writeArray, unsafeFreeze, unsafeThaw
  ) where

import Base
import Base.Array
import Control.Monad.ST
import Data.Array (Array)
import Data.Int
import Data.Ix
import Data.Word

data STUArray s i e
data UArray i e

class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int
  unsafeAccum :: Ix i => (e -> x -> e) -> a i e -> [(Int, x)] -> a i e
  unsafeAccumArray :: Ix i => (e -> x -> e) -> e -> (i, i) -> [(Int, x)] -> a i e
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  unsafeAt :: Ix i => a i e -> Int -> e
  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

(!) :: (IArray a e, Ix i) => a i e -> i -> e
(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
accum :: (IArray a e, Ix i) => (e -> x -> e) -> a i e -> [(i, x)] -> a i e
accumArray :: (IArray a e, Ix i) => (e -> x -> e) -> e -> (i, i) -> [(i, x)] -> a i e
amap :: (IArray a x, IArray a e, Ix i) => (x -> e) -> a i x -> a i e
array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
elems :: (IArray a e, Ix i) => a i e -> [e]
freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getElems :: (MArray a e m, Ix i) => a i e -> m [e]
indices :: (IArray a e, Ix i) => a i e -> [i]
ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
mapArray :: (MArray a x m, MArray a e m, Ix i) => (x -> e) -> a i x -> m (a i e)
mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()

instance Eq (STUArray s i e)
instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e)
instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e)
instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e)
instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e)
instance IArray Array e
instance IArray UArray Bool
instance IArray UArray Char
instance IArray UArray Double
instance IArray UArray Float
instance IArray UArray Int
instance IArray UArray Int16
instance IArray UArray Int32
instance IArray UArray Int64
instance IArray UArray Int8
instance IArray UArray Word
instance IArray UArray Word16
instance IArray UArray Word32
instance IArray UArray Word64
instance IArray UArray Word8
instance MArray (STArray s) e (ST s)
instance MArray (STUArray s) Bool (ST s)
instance MArray (STUArray s) Char (ST s)
instance MArray (STUArray s) Double (ST s)
instance MArray (STUArray s) Float (ST s)
instance MArray (STUArray s) Int (ST s)
instance MArray (STUArray s) Int16 (ST s)
instance MArray (STUArray s) Int32 (ST s)
instance MArray (STUArray s) Int64 (ST s)
instance MArray (STUArray s) Int8 (ST s)
instance MArray (STUArray s) Word (ST s)
instance MArray (STUArray s) Word16 (ST s)
instance MArray (STUArray s) Word32 (ST s)
instance MArray (STUArray s) Word64 (ST s)
instance MArray (STUArray s) Word8 (ST s)

-- Left out: ListUArray STUArray UArray arrEleBottom bOOL_BIT bOOL_INDEX bOOL_NOT_BIT bOOL_SCALE
-- Left out: castSTUArray cmpIntUArray cmpUArray dOUBLE_SCALE eqUArray fLOAT_SCALE freezeIOArray
-- Left out: freezeSTUArray listArrayST listUArrayST memcpy_freeze memcpy_thaw nullStablePtr
-- Left out: readIArray safeIndex safeRangeSize safe_scale showsIArray thawIOArray thawSTUArray
-- Left out: unsafeAccumArrayST unsafeAccumArrayUArray unsafeAccumST unsafeAccumUArray
-- Left out: unsafeArrayUArray unsafeFreezeIOArray unsafeFreezeSTUArray unsafeNewArraySTUArray_
-- Left out: unsafeReplaceST unsafeReplaceUArray unsafeThawIOArray unsafeThawSTUArray wORD_SCALE
