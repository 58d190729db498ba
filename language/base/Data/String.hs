-- Strings, and types that a string converts to.
module Data.String (IsString(..), String, lines, unlines, unwords, words) where

import Base

class IsString a where
  fromString :: String -> a

-- Approximates: a ~ Char => IsString [a]
instance IsString [Char]
