-- Ending a program.
module System.Exit (ExitCode(..), die, exitFailure, exitSuccess, exitWith) where

import Base
import Control.Exception

data ExitCode = ExitSuccess | ExitFailure Int

die :: String -> IO a
exitFailure, exitSuccess :: IO a
exitWith :: ExitCode -> IO a

instance Eq ExitCode
instance Exception ExitCode
instance Ord ExitCode
instance Read ExitCode
instance Show ExitCode
