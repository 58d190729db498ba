-- A type that `Data.Array.Base` needs and does not export.
module Base.Array (STArray) where

import Base

data STArray s i e

instance Eq (STArray s i e)
