// A test runner, with a test that fails. The library is compiled in, from its sources.
#include "src/gtest-all.cc"
#include "src/gtest_main.cc"

TEST(Arithmetic, Holds) {
  EXPECT_EQ(6 * 7, 42);
  EXPECT_NEAR(std::sqrt(2.0), 1.41421, 1e-5);
  EXPECT_THROW(std::stoi("none"), std::invalid_argument);
}

TEST(Arithmetic, Fails) { EXPECT_EQ((std::vector<int>{1, 2}), (std::vector<int>{1, 3})); }

class Width : public testing::TestWithParam<int> {};
TEST_P(Width, IsEven) { EXPECT_EQ(GetParam() % 2, 0); }
INSTANTIATE_TEST_SUITE_P(Lanes, Width, testing::Values(2, 16));
