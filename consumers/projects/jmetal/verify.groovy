assert new File(basedir, 'build.log').text.contains('[3.74') // the optimum
