#include "model/work_monitor.h"

#include "engine/errors.h"

namespace sympatry {
namespace {

thread_local WorkMonitor* current = nullptr;

} // namespace

WorkMonitor::Scope::Scope(WorkMonitor& monitor) {
    current = &monitor;
}

WorkMonitor::Scope::~Scope() {
    current = nullptr;
}

void reportProgress(double share) {
    if (!current)
        return;
    current->m_share = share;
    if (current->m_cancelled)
        throw Cancelled();
}

} // namespace sympatry
