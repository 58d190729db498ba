-- The tokens that Read works on.
module Text.Read.Lex
  ( Lexeme(..), Number, expect, hsLex, isSymbolChar, lex, lexChar, numberToFixed, numberToInteger,
    numberToRangedRational, numberToRational, readDecP, readHexP, readIntP, readOctP
  ) where

import Base hiding (lex)
import Text.ParserCombinators.ReadP

data Lexeme = Char Char | String String | Punc String | Ident String | Symbol String | Number Number
    | EOF
data Number

expect :: Lexeme -> ReadP ()
hsLex :: ReadP String
isSymbolChar :: Char -> Bool
lex :: ReadP Lexeme
lexChar :: ReadP Char
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToInteger :: Number -> Maybe Integer
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRational :: Number -> Rational
readDecP, readHexP, readOctP :: (Eq a, Num a) => ReadP a
readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a

instance Eq Lexeme
instance Read Lexeme
instance Show Lexeme

instance Eq Number
instance Show Number
