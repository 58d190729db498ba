-- Integers from zero upwards.
module Numeric.Natural (Natural) where

import Base
import Data.Ix

data Natural

instance Enum Natural
instance Eq Natural
instance Integral Natural
instance Ix Natural
instance Num Natural
instance Ord Natural
instance Read Natural
instance Real Natural
instance Show Natural
