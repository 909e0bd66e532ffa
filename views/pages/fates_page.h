#pragma once

#include "views/pages/form_page.h"

namespace sympatry {

/// The functions by which mortality is tested, and the way to fates from a later census.
class FatesPage : public FormPage {
    Q_OBJECT

public:
    FatesPage(const PageInfo& info, Document& document, const Analyses& analyses, QObject* parent);

private:
    void askForThirdClass();
};

} // namespace sympatry
