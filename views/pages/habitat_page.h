#pragma once

#include "views/pages/form_page.h"

namespace sympatry {

/// The tests of association, and the way to layers.
class HabitatPage : public FormPage {
public:
    HabitatPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent);
};

} // namespace sympatry
