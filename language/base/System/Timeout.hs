-- A time limit on an action.
module System.Timeout (Timeout, timeout) where

import Base
import Control.Exception

data Timeout

timeout :: Int -> IO a -> IO (Maybe a)

instance Eq Timeout
instance Exception Timeout
instance Show Timeout
