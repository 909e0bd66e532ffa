#pragma once

#include "model/analyses/registry.h"

#include <map>

namespace sympatry {

/// What the user is looking at: a question, and the classes in focus. Undo leaves it alone.
class Attention {
public:
    PageId page() const { return m_page; }
    /// If the data cannot answer that question, it turns to the first one that they can.
    void turnTo(PageId page, const DataSet& data, const Settings& settings);

    /// Of the question in view, among the classes that are switched on.
    Focus focus(const DataSet& data, const Settings& settings) const;
    void setFocus(const Focus& focus);
    /// For other data, or other classes.
    void startAfresh(const DataSet& data);

private:
    PageId m_page = registry().pages.front().id;
    Focus m_sharedFocus;
    /// Of the questions that keep their own.
    std::map<PageId, Focus> m_ownFocus;
};

} // namespace sympatry
