assert new File(basedir, 'build.log').text.contains('28.2') // the optimum
