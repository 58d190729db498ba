-- Part of GHC's innermost module. Of the primitives it has only those on bits.
module GHC.Base
  ( Alternative(..), Applicative(..), Bool(..), Char, Double, Eq(..), Float, Functor(..), IO,
    Int(..), Int#, Word#, and#, int2Word#, not#, or#, shiftL#, shiftRL#, word2Int#, xor#,
    Maybe(..), Monad(..), MonadPlus(..), Monoid(..), NonEmpty(..), Ord(..), Ordering(..), RealWorld,
    Semigroup(..), String, Word, absentErr, ap, asTypeOf, assert, bindIO, breakpoint,
    breakpointCond, compareInt, compareWord, const, divInt, divModInt, eqChar, eqDouble, eqFloat,
    eqInt, eqString, eqWord, error, errorWithoutStackTrace, failIO, flip, foldr, geInt, geWord,
    gtInt, gtWord, id, inline, join, lazy, leInt, leWord, liftA, liftA3, liftM, liftM2, liftM3,
    liftM4, liftM5, ltInt, ltWord, magicDict, map, mapFB, mapM, maxInt, minInt, modInt, neChar,
    neInt, neWord, noinline, not, oneShot, ord, otherwise, quotInt, quotRemInt, remInt, returnIO,
    seq, sequence, thenIO, undefined, unsafeChr, until, when, ($), ($!), (&&), (++), (.), (<**>),
    (=<<), (||)
  ) where

import Base hiding (foldr, mapM, sequence)
import Base.Alternative
import Control.Applicative
import Control.Exception
import Control.Monad hiding (mapM, sequence)
import Control.Monad.ST
import Data.Char
import GHC.Prim

absentErr, magicDict :: a
bindIO :: IO a -> (a -> IO b) -> IO b
breakpoint, inline, lazy, noinline :: a -> a
breakpointCond :: Bool -> a -> a
compareInt :: Int -> Int -> Ordering
compareWord :: Word -> Word -> Ordering
divInt, modInt, quotInt, remInt :: Int -> Int -> Int
divModInt, quotRemInt :: Int -> Int -> (Int, Int)
eqChar, neChar :: Char -> Char -> Bool
eqDouble :: Double -> Double -> Bool
eqFloat :: Float -> Float -> Bool
eqInt, geInt, gtInt, leInt, ltInt, neInt :: Int -> Int -> Bool
eqString :: String -> String -> Bool
eqWord, geWord, gtWord, leWord, ltWord, neWord :: Word -> Word -> Bool
failIO :: String -> IO a
foldr :: (a -> b -> b) -> b -> [a] -> b
mapFB :: (elt -> lst -> lst) -> (a -> elt) -> a -> lst -> lst
mapM :: Monad m => (a -> m b) -> [a] -> m [b]
maxInt, minInt :: Int
oneShot :: (a -> b) -> a -> b
returnIO :: a -> IO a
sequence :: Monad m => [m a] -> m [a]
shiftL#, shiftRL# :: Word# -> Int# -> Word#
thenIO :: IO a -> IO b -> IO b
unsafeChr :: Int -> Char

-- Left out: *# AddrRep Any BCO Coercible Constraint DoubleElemRep DoubleRep FloatElemRep FloatRep
-- Left out: INT64 IO IP Int16ElemRep Int16Rep Int32ElemRep Int32Rep Int64ElemRep Int64Rep
-- Left out: Int8ElemRep Int8Rep IntRep KindBndr KindRep KindRepApp KindRepFun KindRepTYPE
-- Left out: KindRepTyConApp KindRepTypeLitD KindRepTypeLitS KindRepVar LiftedRep Module MultMul
-- Left out: Multiplicity Nat O Opaque RuntimeRep SPEC SPEC2 SumRep Symbol TrName TrNameD TrNameS
-- Left out: TupleRep TyCon Type TypeLitNat TypeLitSort TypeLitSymbol UnliftedRep Vec16 Vec2 Vec32
-- Left out: Vec4 Vec64 Vec8 VecCount VecElem VecRep WORD64 Word16ElemRep Word16Rep Word32ElemRep
-- Left out: Word32Rep Word64ElemRep Word64Rep Word8ElemRep Word8Rep WordRep augment build coerce
-- Left out: getTag ip unIO ~~
