-- Conversions and operations at Float and Double.
module GHC.Float
  ( Double, Float, Floating(..), RealFloat(..), acosDouble, acosFloat, acoshDouble, acoshFloat,
    asinDouble, asinFloat, asinhDouble, asinhFloat, atanDouble, atanFloat, atanhDouble, atanhFloat,
    castDoubleToWord64, castFloatToWord32, castWord32ToFloat, castWord64ToDouble, clamp, cosDouble,
    cosFloat, coshDouble, coshFloat, divideDouble, divideFloat, double2Float, double2Int, eqDouble,
    eqFloat, expDouble, expFloat, expm1Double, expm1Float, expt, expts, expts10, fabsDouble,
    fabsFloat, float2Double, float2Int, floatToDigits, fromRat, fromRat', fromRat'', geDouble,
    geFloat, gtDouble, gtFloat, int2Double, int2Float, isDoubleDenormalized, isDoubleFinite,
    isDoubleInfinite, isDoubleNaN, isDoubleNegativeZero, isFloatDenormalized, isFloatFinite,
    isFloatInfinite, isFloatNaN, isFloatNegativeZero, leDouble, leFloat, log1mexpOrd, log1pDouble,
    log1pFloat, logDouble, logFloat, ltDouble, ltFloat, maxExpt, maxExpt10, minExpt, minusDouble,
    minusFloat, negateDouble, negateFloat, plusDouble, plusFloat, powerDouble, powerFloat,
    rationalToDouble, rationalToFloat, roundTo, showFloat, showSignedFloat, sinDouble, sinFloat,
    sinhDouble, sinhFloat, sqrtDouble, sqrtFloat, tanDouble, tanFloat, tanhDouble, tanhFloat,
    timesDouble, timesFloat, word2Double, word2Float
  ) where

import Base
import Data.Array
import Data.Word
import GHC.Base
import Numeric

acosDouble, acoshDouble, asinDouble, asinhDouble, atanDouble, atanhDouble :: Double -> Double
cosDouble, coshDouble, expDouble, expm1Double, fabsDouble, log1pDouble :: Double -> Double
logDouble, negateDouble, sinDouble, sinhDouble, sqrtDouble, tanDouble :: Double -> Double
tanhDouble :: Double -> Double
acosFloat, acoshFloat, asinFloat, asinhFloat, atanFloat, atanhFloat, cosFloat :: Float -> Float
coshFloat, expFloat, expm1Float, fabsFloat, log1pFloat, logFloat, negateFloat :: Float -> Float
sinFloat, sinhFloat, sqrtFloat, tanFloat, tanhFloat :: Float -> Float
castDoubleToWord64 :: Double -> Word64
castFloatToWord32 :: Float -> Word32
castWord32ToFloat :: Word32 -> Float
castWord64ToDouble :: Word64 -> Double
clamp :: Int -> Int -> Int
divideDouble, minusDouble, plusDouble, powerDouble, timesDouble :: Double -> Double -> Double
divideFloat, minusFloat, plusFloat, powerFloat, timesFloat :: Float -> Float -> Float
double2Float :: Double -> Float
double2Int, isDoubleDenormalized, isDoubleFinite, isDoubleInfinite, isDoubleNaN :: Double -> Int
isDoubleNegativeZero :: Double -> Int
expt :: Integer -> Int -> Integer
expts, expts10 :: Array Int Integer
float2Double :: Float -> Double
float2Int, isFloatDenormalized, isFloatFinite, isFloatInfinite, isFloatNaN :: Float -> Int
isFloatNegativeZero :: Float -> Int
fromRat' :: RealFloat a => Rational -> a
fromRat'' :: RealFloat a => Int -> Int -> Integer -> Integer -> a
geDouble, gtDouble, leDouble, ltDouble :: Double -> Double -> Bool
geFloat, gtFloat, leFloat, ltFloat :: Float -> Float -> Bool
int2Double :: Int -> Double
int2Float :: Int -> Float
log1mexpOrd :: (Ord a, Floating a) => a -> a
maxExpt, maxExpt10, minExpt :: Int
rationalToDouble :: Integer -> Integer -> Double
rationalToFloat :: Integer -> Integer -> Float
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
showSignedFloat :: RealFloat a => (a -> ShowS) -> Int -> a -> ShowS
word2Double :: Word -> Double
word2Float :: Word -> Float

-- Left out: D# Double# F# FFExponent FFFixed FFFormat FFGeneric Float# formatRealFloat
-- Left out: formatRealFloatAlt roundingMode# stgDoubleToWord64 stgFloatToWord32 stgWord32ToFloat
-- Left out: stgWord64ToDouble
