-- Running IO out of order.
module System.IO.Unsafe
  ( unsafeDupablePerformIO, unsafeFixIO, unsafeInterleaveIO, unsafePerformIO
  ) where

import Base

unsafeDupablePerformIO, unsafePerformIO :: IO a -> a
unsafeFixIO :: (a -> IO a) -> IO a
unsafeInterleaveIO :: IO a -> IO a
