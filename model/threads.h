#pragma once

#include "engine/shared_work.h"

#include <memory>

class QThreadPool;

namespace sympatry {

/// For long tasks. Qt's global pool must stay free, since painting an image waits for it.
QThreadPool& backgroundPool();

/// The pool must outlive the loan.
LentThreads lendIdleThreads(QThreadPool& pool);

/// Makes this thread give way to the one that answers the user, for the rest of its life.
void giveWayToTheWindow();

/// Lets go of something on another thread, since freeing much memory would hold up the window.
void releaseElsewhere(std::shared_ptr<const void> owned);

} // namespace sympatry
