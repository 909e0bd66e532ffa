#pragma once

#include "model/data/source.h"

namespace sympatry {

class ZipArchive;

// GDAL reads these too, but gets dates from 1904, rich text, phonetic readings and comments wrong, and gives
// part of a damaged sheet as if it were all.

bool isXlsx(const ZipArchive& archive);
/// Also .xlsm, whose macros are never looked at.
Source readXlsx(const ZipArchive& archive, const ReadOptions& options);

bool isOds(const ZipArchive& archive);
Source readOds(const ZipArchive& archive, const ReadOptions& options);

} // namespace sympatry
