#include <doctest/doctest.h>

#include <algorithm>
#include <cmath>
#include <random>

#include "framework/report/output/figure.hpp"
#include "framework/report/output/rounding.hpp"
#include "framework/report/output/table.hpp"
#include "framework/report/output/text.hpp"

using namespace rhythmlab;
using namespace rhythmlab::report;

TEST_CASE("a value is rounded to the second digit of its uncertainty") {
  CHECK(rounded({1.23456, 1.17856, 1.29056}, Spread::interval) == "1.235 ± 0.056");
  CHECK(rounded({12345.6, 11111.6, 13579.6}, Spread::interval) == "12300 ± 1200");
  CHECK(rounded({0.5, 0.40004, 0.59996}, Spread::interval) == "0.50 ± 0.10");
  CHECK(rounded({-0.0001, -1.0001, 0.9999}, Spread::interval) == "0.0 ± 1.0");
  CHECK(rounded({1.23, 1.1, 1.52}, Spread::interval) == "1.23 [1.10, 1.52]");
  CHECK(rounded({2.5e-12, 2.4e-12, 2.6e-12}, Spread::interval) == "2.50e-12 ± 1.0e-13");
  CHECK(rounded({0.123456}, Spread::interval) == "0.123");
  CHECK(rounded(150) == "150");
  CHECK(rounded(missing) == "–");
}

TEST_CASE("any cells come back from CSV as they went in") {
  std::mt19937_64 generator(1);
  const std::string letters = "ab1,;\"=+-@. ";
  for (int round = 0; round < 500; ++round) {
    Table table{{"first", "second"}, {Row(2), Row(2)}};
    for (Row& row : table.rows) {
      for (std::string& cell : row) {
        for (std::size_t length = generator() % 5; length > 0; --length) cell += letters[generator() % letters.size()];
        cell.erase(0, cell.find_first_not_of(' '));
      }
    }
    CHECK(from_csv(to_csv(table)).rows == table.rows);
  }
}

TEST_CASE("a p-value below the smallest normal double is still a number in JSON") {
  CHECK(to_json({{"p"}, {{"1e-310"}}}) == "[\n  {\"p\": 1e-310}\n]\n");
}

TEST_CASE("a channel that is named by a number keeps a name in JSON") {
  CHECK(to_json({{"channel"}, {{"1"}}}) == "[\n  {\"channel\": \"1\"}\n]\n");
}

TEST_CASE("Greek letters and signs become mathematics in LaTeX") {
  CHECK(latex_text("Δf ≈ 5 μV_rms ± $1") == R"($\Delta$f $\approx$ 5 $\mu$V\_rms $\pm$ \$1)");
}

TEST_CASE("thinning keeps a spike of one sample and a gap") {
  Curve curve;
  for (int i = 0; i < 1'000'000; ++i) {
    curve.points.push_back({1.0 * i, i > 500'000 && i < 510'000 ? missing : std::sin(0.1 * i)});
  }
  curve.points[123'457].y = 9;
  Figure figure{.panels = {{.curves = {curve}}}};
  thin(figure);
  const std::vector<Vertex>& kept = figure.panels[0].curves[0].points;
  CHECK(kept.size() <= 2400);
  CHECK(std::any_of(kept.begin(), kept.end(), [](const Vertex& point) { return point.x == 123'457 && point.y == 9; }));
  CHECK(std::any_of(kept.begin(), kept.end(), [](const Vertex& point) { return std::isnan(point.y); }));
}
