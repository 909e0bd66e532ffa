#pragma once

#include "model/document/document.h"
#include "model/document/past_result.h"
#include "model/project/migrations.h"

namespace sympatry {

/// All that a .sympatry file holds.
struct Project {
    Document::State state;
    PageId page = registry().pages.front().id;
    /// Oldest first.
    std::vector<PastResult> results;
    FigureStyle figureStyle;
};

bool isProjectPath(const QString& path);

/// The old file stays whole until the new one is.
void saveProject(const Project& project, const QString& path);
/// Throws InputError for a damaged file, and for one from a newer format.
Project readProject(const QString& path);

/// The part of a file after its version and checksum.
QByteArray encodeProject(const Project& project);
Project decodeProject(const QByteArray& bytes, int version = projectVersion());

} // namespace sympatry
