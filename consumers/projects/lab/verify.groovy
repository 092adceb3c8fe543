assert new File(basedir, 'results/first/latex/scores-60.tex').text.contains('G24 &')
