-- Formatted output. GHC makes the result of printf in IO equal to (); that needs an equality
-- constraint, so the instances for `IO a` accept more than GHC's.
module Text.Printf
  ( FieldFormat(..), FieldFormatter, FormatAdjustment(..), FormatParse(..), FormatSign(..),
    HPrintfType, IsChar(..), ModifierParser, PrintfArg(..), PrintfType, errorBadArgument,
    errorBadFormat, errorMissingArgument, errorShortFormat, formatChar, formatInt, formatInteger,
    formatRealFloat, formatString, hPrintf, perror, printf, vFmt
  ) where

import Base
import Data.Int
import Data.Word
import Numeric.Natural
import System.IO

data FieldFormat = FieldFormat { fmtWidth :: Maybe Int, fmtPrecision :: Maybe Int,
    fmtAdjust :: Maybe FormatAdjustment, fmtSign :: Maybe FormatSign, fmtAlternate :: Bool,
    fmtModifiers :: String, fmtChar :: Char }
data FormatAdjustment = LeftAdjust | ZeroPad
data FormatParse = FormatParse { fpModifiers :: String, fpChar :: Char, fpRest :: String }
data FormatSign = SignPlus | SignSpace

type FieldFormatter = FieldFormat -> ShowS
type ModifierParser = String -> FormatParse

class HPrintfType t

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser

class PrintfType t

errorBadArgument, errorMissingArgument, errorShortFormat :: a
errorBadFormat :: Char -> a
formatChar :: Char -> FieldFormatter
formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInteger :: Integer -> FieldFormatter
formatRealFloat :: RealFloat a => a -> FieldFormatter
formatString :: IsChar a => [a] -> FieldFormatter
hPrintf :: HPrintfType r => Handle -> String -> r
perror :: String -> a
printf :: PrintfType r => String -> r
vFmt :: Char -> FieldFormat -> FieldFormat

-- Approximates: a ~ () => HPrintfType (IO a)
instance HPrintfType (IO a)
instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r)

instance IsChar Char

instance PrintfArg Char
instance PrintfArg Double
instance PrintfArg Float
instance PrintfArg Int
instance PrintfArg Int16
instance PrintfArg Int32
instance PrintfArg Int64
instance PrintfArg Int8
instance PrintfArg Integer
instance PrintfArg Natural
instance PrintfArg Word
instance PrintfArg Word16
instance PrintfArg Word32
instance PrintfArg Word64
instance PrintfArg Word8
instance IsChar c => PrintfArg [c]

-- Approximates: a ~ () => PrintfType (IO a)
instance PrintfType (IO a)
instance (PrintfArg a, PrintfType r) => PrintfType (a -> r)
instance IsChar c => PrintfType [c]
