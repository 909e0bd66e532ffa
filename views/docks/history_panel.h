#pragma once

#include <QWidget>

#include <functional>

namespace sympatry {

class History;

/// The earlier results. Choosing one brings back its settings.
class HistoryPanel : public QWidget {
public:
    HistoryPanel(History& history, const std::function<void(int row)>& reopen);
};

} // namespace sympatry
