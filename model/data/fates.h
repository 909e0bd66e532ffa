#pragma once

#include <QString>

/// The column that a later census adds, and its values.
namespace sympatry::fates {

inline const QString column = "fate";
inline const QString survived = "survived";
inline const QString died = "died";
inline const QString recruited = "recruited";

} // namespace sympatry::fates
