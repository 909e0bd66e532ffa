#pragma once

#include <QWidget>

namespace sympatry {

class Document;

/// The numbers of simulations, the seed and the significance level.
class SimulationPanel : public QWidget {
public:
    explicit SimulationPanel(Document& document);
};

} // namespace sympatry
