-- Processor time.
module System.CPUTime (cpuTimePrecision, getCPUTime) where

import Base

cpuTimePrecision :: Integer
getCPUTime :: IO Integer
