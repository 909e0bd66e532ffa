#pragma once

#include <QByteArray>
#include <QString>

#include <functional>

namespace sympatry {

/// Hands the pieces of a packed file to `take`, in order, each time that it is called.
using Unpacker = std::function<void(const std::function<void(QByteArrayView)>& take)>;

/// All of them. What is large is first measured, so that an oversized file is refused without being held.
QByteArray unpackWithinLimits(const Unpacker& unpack, const QString& fileName);

bool isGzip(QByteArrayView bytes);
/// Every member, end to end. Throws InputError for a damaged or oversized file.
QByteArray gunzip(const QByteArray& packed, const QString& fileName);

} // namespace sympatry
