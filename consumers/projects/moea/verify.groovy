assert new File(basedir, 'build.log').text.contains('-6961.') // the optimum
