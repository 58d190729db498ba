-- Truth values.
module Data.Bool (Bool(..), bool, not, otherwise, (&&), (||)) where

import Base

bool :: a -> a -> Bool -> a
