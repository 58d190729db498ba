-- Turning values into text.
module Text.Show (Show(..), ShowS, showChar, showListWith, showParen, showString, shows) where

import Base

showListWith :: (a -> ShowS) -> [a] -> ShowS
