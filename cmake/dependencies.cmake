# scripts/packages.sh names the Debian packages that hold these.
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(xsimd REQUIRED)  # for its headers only: its target asks for the optional xtl
find_package(fmt REQUIRED)
find_package(TBB REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(HDF5 REQUIRED COMPONENTS C HL)
find_package(CURL REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(rhythmlab_packaged REQUIRED IMPORTED_TARGET libxxhash matio sndfile libzip)

set(rhythmlab_framework_dependencies
    TBB::tbb yaml-cpp hdf5::hdf5 hdf5::hdf5_hl CURL::libcurl OpenSSL::Crypto ZLIB::ZLIB
    PkgConfig::rhythmlab_packaged)
