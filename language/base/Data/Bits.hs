-- Operations on bits.
module Data.Bits
  ( Bits(..), FiniteBits(..), bitDefault, popCountDefault, testBitDefault, toIntegralSized
  ) where

import Base
import Data.Functor.Const
import Data.Functor.Identity
import Data.Int
import Data.Ord
import Data.Word
import Numeric.Natural

infixl 8 `rotate`, `rotateL`, `rotateR`, `shift`, `shiftL`, `shiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate, setBit, clearBit, complementBit, shiftL, unsafeShiftL, shiftR :: a -> Int -> a
  unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize, popCount :: a -> Int
  isSigned :: a -> Bool

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int

bitDefault :: (Bits a, Num a) => Int -> a
popCountDefault :: (Bits a, Num a) => a -> Int
testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b

instance Bits a => Bits (Const a b)
instance Bits a => Bits (Down a)
instance Bits a => Bits (Identity a)
instance Bits Bool
instance Bits Int
instance Bits Int16
instance Bits Int32
instance Bits Int64
instance Bits Int8
instance Bits Integer
instance Bits Natural
instance Bits Word
instance Bits Word16
instance Bits Word32
instance Bits Word64
instance Bits Word8

instance FiniteBits a => FiniteBits (Const a b)
instance FiniteBits a => FiniteBits (Down a)
instance FiniteBits a => FiniteBits (Identity a)
instance FiniteBits Bool
instance FiniteBits Int
instance FiniteBits Int16
instance FiniteBits Int32
instance FiniteBits Int64
instance FiniteBits Int8
instance FiniteBits Word
instance FiniteBits Word16
instance FiniteBits Word32
instance FiniteBits Word64
instance FiniteBits Word8
